-- The call to Node, which does all the work. The filter and the shortcode share its answer through this module.
local find_program = require('figlint_lib.program')

-- The version of the request and the reply. An extension is a copy, and can fall behind the program.
local PROTOCOL = 1

local engine = {}
local numbers

--- Ends the render. Quarto's `error` only prints.
local function stop(message)
  io.stderr:write('figlint: ', message, '\n')
  os.exit(1)
end

--- The documents that are being converted. Standard input is not among them.
function engine.inputs()
  if quarto then return pandoc.List({ quarto.doc.input_file }) end
  return pandoc.List(PANDOC_STATE.input_files):filter(function(file) return file ~= '-' end)
end

function engine.folder()
  return pandoc.path.directory(engine.inputs()[1] or '.')
end

local function call(request)
  local program, arguments = find_program(engine.folder())
  if not program then stop(arguments) end
  arguments:insert('pandoc')
  local ran, output = pcall(pandoc.pipe, program, arguments, pandoc.json.encode(request))
  if not ran and type(output) == 'table' and output.error_code then
    stop('The render was stopped, because figlint could not run.')
  elseif not ran then
    stop('`' .. program .. '` could not be started. Check FIGLINT, and that Node 20.19 or later is on the PATH.')
  end
  local read, reply = pcall(pandoc.json.decode, output, false)
  if not read or type(reply) ~= 'table' or reply.protocol ~= PROTOCOL then
    stop('`' .. program .. '` did not answer as figlint does. Check FIGLINT, or install figlint again.')
  end
  return reply
end

--- Sends a request, keeps the numbers in the reply, and ends the render where `strict` says so.
function engine.ask(request)
  request.protocol = PROTOCOL
  request.inputs = engine.inputs()
  request.host = quarto and 'quarto' or 'pandoc'
  request.project = quarto and quarto.project.directory or nil
  request.output = not quarto and PANDOC_STATE.output_file or nil
  local reply = call(request)
  if reply.failure then stop(reply.failure) end
  numbers = numbers or {}
  for _, number in ipairs(reply.numbers) do
    numbers[number.use] = number
  end
  return reply
end

--- The `text` and `tex` of a use such as "C1 value". Where the filter did not ask for it, this does.
function engine.number(use)
  if not (numbers and numbers[use]) then
    engine.ask({ task = numbers and 'numbers' or 'lint', numbers = pandoc.List({ use }) })
  end
  return numbers[use]
end

return engine
