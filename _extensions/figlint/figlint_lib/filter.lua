-- The filter: it notes what the document holds, asks Node once, and puts the answers in place.
local directive = require('figlint_lib.directive')
local engine = require('figlint_lib.engine')
local figure = require('figlint_lib.figure')
local files = require('figlint_lib.files')
local keep_captions = require('figlint_lib.captions')
local number_floats = require('figlint_lib.numbering')
local shortcodes = require('figlint_lib.shortcodes')
local writer = require('figlint_lib.writer')

local INDEX = 'figlint-index'
local stylesheet = pandoc.path.join({ pandoc.path.directory(debug.getinfo(1, 'S').source:sub(2)), 'figlint.css' })

local request = { task = 'build', format = writer.image_format, directives = pandoc.List(), numbers = pandoc.List() }
local reply

local function prepare(document)
  if quarto then return nil end
  document.blocks = shortcodes.include(document.blocks, pandoc.List())
  document = document:walk({ Inlines = shortcodes.join })
  -- Standard input cannot be read twice, so Node gets the document as Pandoc writes it.
  if #engine.inputs() == 0 then
    local template = pandoc.template.compile('$if(titleblock)$\n$titleblock$\n\n$endif$\n$body$\n')
    request.text = pandoc.write(document, 'markdown', { template = template, wrap_text = 'wrap-preserve' })
  end
  return document
end

local function note_directive(element)
  local description = directive.describe(element)
  if not description then return nil end
  request.directives:insert(description)
  element.attributes[INDEX] = tostring(#request.directives)
  return element
end

local function note_numbers(element)
  shortcodes.replace(element.text, function(use) request.numbers:insert(use) end)
end

local note = {
  Div = note_directive,
  FloatRefTarget = note_directive,
  Math = note_numbers,
  RawInline = note_numbers,
  Shortcode = function(shortcode) note_numbers({ text = shortcode.unparsed_content or '' }) end,
  RawBlock = function(raw)
    -- Quarto joins the chapters of a book for print, and opens each with this comment.
    local encoded = quarto and raw.text:match('^<!%-%- quarto%-file%-metadata: (%S+) %-%->$')
    if encoded and quarto.base64.decode(encoded):find('"bookItemFile"', 1, true) then request.wholeBook = true end
  end,
}

local function add_stylesheet(meta)
  if quarto then
    return quarto.doc.add_html_dependency({ name = 'figlint', stylesheets = { stylesheet } })
  end
  local includes = meta['header-includes'] or pandoc.List()
  if pandoc.utils.type(includes) ~= 'List' then includes = pandoc.List({ includes }) end
  includes:insert(pandoc.Blocks({ pandoc.RawBlock('html', '<style>\n' .. files.read(stylesheet) .. '</style>') }))
  meta['header-includes'] = includes
end

local function ask(meta)
  -- These may also come from a format's options or the command line, which Node does not see.
  local settings = pandoc.utils.type(meta.figlint) == 'table' and meta.figlint or {}
  for _, key in ipairs({ 'strict', 'journal', 'theme' }) do
    if settings[key] ~= nil then request[key] = pandoc.utils.stringify(settings[key]) end
  end
  reply = engine.ask(request)
  if writer.html then add_stylesheet(meta) end
  return meta
end

local function place_figure(element)
  local index = tonumber(element.attributes[INDEX])
  if not index then return nil end
  element.attributes[INDEX] = nil
  local answer = reply.figures[index]
  if not answer then return element end

  local own_caption, rest = directive.split(element, answer)
  local blocks = pandoc.Blocks({})
  for _, stub in ipairs(answer.stubs) do
    blocks:insert(figure.stub({ pandoc.Para(writer.inlines(stub)) }))
  end
  blocks:insert(figure.float(answer, own_caption))
  return blocks .. rest
end

local function mark_stub(div)
  local blocks, mark = div.content, writer.inlines(reply.stubMark)
  local opening = pandoc.utils.stringify(mark)
  if pandoc.utils.stringify(blocks):sub(1, #opening) ~= opening then
    if blocks[1] and blocks[1].t == 'Para' then mark = mark .. { pandoc.Space() } .. blocks:remove(1).content end
    blocks:insert(1, pandoc.Para(mark))
  end
  return figure.stub(blocks, div.attr)
end

local mark_stubs = { Div = function(div) return div.classes:includes('figlint-stub') and mark_stub(div) or nil end }

local fill_numbers = {
  -- Quarto would put plain text into the formula, where a per cent sign starts a comment.
  Math = function(math)
    math.text = shortcodes.replace(math.text, function(use) return engine.number(use).tex end)
    return math
  end,
}

local function finish(document)
  if quarto then return nil end
  return keep_captions(number_floats(document:walk({ RawInline = shortcodes.resolve }), reply.labels))
end

return {
  { Pandoc = prepare },
  note,
  { Meta = ask },
  mark_stubs,
  { Div = place_figure, FloatRefTarget = place_figure },
  fill_numbers,
  { Pandoc = finish },
}
