-- Numbers and references under plain Pandoc. `labels` is Node's numbering, which every host shares.
local writer = require('figlint_lib.writer')

-- These writers number captions themselves.
local native = writer.latex or writer.typst

local function prefixed(caption, label)
  if native then return caption end
  local first = caption[1]
  if not first or #first.content == 0 then return pandoc.Blocks({ pandoc.Plain(label.title) }) end
  first.content = pandoc.Inlines(label.title .. label.delimiter .. ' ') .. first.content
  return caption
end

--- Before 3.8.2, Pandoc leaves `{#tbl-x}` in a table's caption.
local function label_table(tbl)
  local last = tbl.caption.long[#tbl.caption.long]
  local word = last and last.content[#last.content]
  local id = word and word.t == 'Str' and word.text:match('^{#(tbl%-.+)}$')
  if not id then return end
  last.content:remove()
  tbl.identifier = id
end

--- A labelled div is a float, and its last paragraph is its caption.
local function float_of(div)
  local content, caption = div.content, pandoc.Blocks({})
  if #content > 1 and content[#content].t == 'Para' then caption:insert(pandoc.Plain(content:remove().content)) end
  if #content == 1 and content[1].t == 'Table' then
    local tbl = content[1]
    tbl.identifier = div.identifier
    if #caption > 0 then tbl.caption.long = caption end
    return tbl
  end
  return pandoc.Figure(content, { long = caption }, div.attr)
end

local function reference_to(id, label, bare, present)
  local number = pandoc.Str(label.number)
  if present and writer.latex then
    number = pandoc.RawInline('latex', '\\ref{' .. id .. '}')
  elseif present and writer.typst then
    number = pandoc.RawInline('typst', '#ref(<' .. id .. '>, supplement: none);')
  end
  local space = (native or writer.office) and pandoc.Str('\u{a0}') or pandoc.Space()
  local text = pandoc.Inlines(bare and { number } or { pandoc.Str(label.prefix), space, number })
  return (native or not present) and text or pandoc.Inlines({ pandoc.Link(text, '#' .. id) })
end

local function resolve(cite, labels, present)
  local resolved, others = pandoc.Inlines({}), pandoc.List()
  for _, citation in ipairs(cite.citations) do
    local id = citation.id:gsub('^%u', string.lower)
    local label = labels[id]
    if not label then
      others:insert(citation)
    else
      if #resolved > 0 then resolved:extend(pandoc.Inlines(', ')) end
      -- As in Quarto, words before the label take the place of "Figure".
      if #citation.prefix > 0 then resolved:extend(citation.prefix .. { pandoc.Space() }) end
      local bare = #citation.prefix > 0 or citation.mode == 'SuppressAuthor'
      resolved:extend(reference_to(id, label, bare, present[id]) .. citation.suffix)
    end
  end
  if #resolved == 0 then return nil end
  if #others > 0 then
    local keys = others:map(function(citation)
      local stringify = pandoc.utils.stringify
      return (stringify(citation.prefix) .. ' @' .. citation.id .. stringify(citation.suffix)):match('^ ?(.*)')
    end)
    resolved:extend({ pandoc.Space(), pandoc.Cite('[' .. table.concat(keys, '; ') .. ']', others) })
  end
  return resolved
end

return function(document, labels)
  local present = {}
  local function number(float)
    local label = labels[float.identifier]
    if not label then return float end
    present[float.identifier] = true
    float.caption.long = prefixed(float.caption.long, label)
    return float
  end
  return document
    :walk({
      Figure = number,
      Table = function(tbl)
        label_table(tbl)
        return number(tbl)
      end,
      Div = function(div)
        local label = labels[div.identifier]
        return label and label.isFloat and number(float_of(div)) or nil
      end,
    })
    :walk({ Cite = function(cite) return resolve(cite, labels, present) end })
end
