-- Shortcodes where Quarto does not read them for us: in maths, and everywhere under plain Pandoc.
local engine = require('figlint_lib.engine')
local files = require('figlint_lib.files')
local writer = require('figlint_lib.writer')

local MAX_INCLUDE_DEPTH = 16
local CLAIM = '{{<%s*claim%s+([^<>]-)%s*>}}'

local shortcodes = {}

local function use_of(arguments)
  return (arguments:gsub('field=', ''):gsub('["\']', ''):gsub('%s+', ' '))
end

--- Replaces each claim shortcode in `text` with what `replace` gives for its use, such as "C1 value".
function shortcodes.replace(text, replace)
  return (text:gsub(CLAIM, function(arguments) return replace(use_of(arguments)) end))
end

local function as_typed(inline)
  if inline.t == 'Str' or inline.t == 'RawInline' then return inline.text end
  if inline.t == 'Space' or inline.t == 'SoftBreak' then return ' ' end
  if inline.t == 'Quoted' then return '"' .. pandoc.utils.stringify(inline.content) .. '"' end
end

--- The text from `inlines[first]` to the end of the shortcode that starts there, and the index of that end.
local function text_from(inlines, first)
  local text = ''
  for index = first, #inlines do
    local piece = as_typed(inlines[index])
    if not piece then return nil end
    text = text .. piece
    if text:find('>}}', 1, true) and not text:match('{{<[^>]*$') and not text:match('{{$') then
      return text, index
    end
  end
end

--- Plain Pandoc reads a shortcode as several words. This makes one raw inline of each.
function shortcodes.join(inlines)
  local joined, index, changed = pandoc.Inlines({}), 1, false
  while index <= #inlines do
    local inline = inlines[index]
    local text, last
    if inline.t == 'Str' and inline.text:find('{{', 1, true) then text, last = text_from(inlines, index) end
    if text and not text:find('{{{<', 1, true) and (text:match(CLAIM) or text:match('^{{<%s*include%s')) then
      local rest = text:gsub('(.-)({{<.->}})', function(before, shortcode)
        joined:extend(pandoc.Inlines(before))
        joined:insert(pandoc.RawInline('markdown', shortcode))
        return ''
      end)
      joined:extend(pandoc.Inlines(rest))
      index, changed = last + 1, true
    else
      joined:insert(inline)
      index = index + 1
    end
  end
  return changed and joined or nil
end

--- As in Quarto, a path starts from the main document, or with a slash from the project's root.
local function included_file(target)
  local folder = engine.folder()
  if target:sub(1, 1) == '/' then
    folder = select(2, files.find_upwards(folder, '_quarto.yml')) or folder
  end
  return pandoc.path.join({ folder, (target:gsub('^/', '')) })
end

--- Puts included files in place. One that is missing or includes itself stays as typed, and Node reports it.
function shortcodes.include(blocks, open)
  return blocks:walk({ Inlines = shortcodes.join }):walk({
    Para = function(paragraph)
      local result = pandoc.Blocks({})
      for _, inline in ipairs(paragraph.content) do
        if inline.t ~= 'SoftBreak' then
          local target = inline.t == 'RawInline' and inline.text:match('^{{<%s*include%s+"?(.-)"?%s*>}}$')
          local text = target and not open:includes(target) and files.read(included_file(target))
          if not text or #open >= MAX_INCLUDE_DEPTH then return nil end
          local included = pandoc.read(text, 'markdown', PANDOC_READER_OPTIONS).blocks
          result:extend(shortcodes.include(included, open .. { target }))
        end
      end
      return result
    end,
  })
end

--- Turns what `join` made into numbers, and back into the text that it was where it is no claim.
function shortcodes.resolve(raw)
  if raw.format ~= 'markdown' or not raw.text:match('^{{<.*>}}$') then return nil end
  return writer.words(shortcodes.replace(raw.text, function(use) return engine.number(use).text end))
end

return shortcodes
