-- Recognises what may be a figure directive, and takes its body apart.
local directive = {}

local function is_spec(block)
  return block.t == 'CodeBlock' and (block.classes:includes('yaml') or block.classes:includes('yml'))
end

local function is_caption(block)
  if block.t ~= 'Para' and block.t ~= 'Plain' then return false end
  return #block.content > 0 and block.content[1].t ~= 'Image'
end

--- The blocks in a div. Quarto has already split the body of a `#fig-` div into content and caption.
local function body_of(element)
  local body = pandoc.Blocks({})
  for _, part in ipairs({ element.content or {}, element.caption_long or {} }) do
    for _, block in ipairs(pandoc.Blocks(part)) do
      if block.t ~= 'Plain' then
        body:insert(block)
      elseif #block.content > 0 then
        body:insert(pandoc.Para(block.content))
      end
    end
  end
  return body
end

--- What Node needs to know a directive by, or nil where the div or float cannot be one.
function directive.describe(element)
  -- Pandoc reads all of `figure<claim=C2>` as one class.
  local word = #element.classes == 1 and element.classes[1]:lower():match('^figure[<{]') and element.classes[1]
  local attributes = pandoc.List()
  local has_claim = false
  for key, value in pairs(element.attributes) do
    attributes:insert({ key, value })
    has_claim = has_claim or key == 'claim'
  end
  if not word and not (has_claim and element.classes:includes('figure')) then return nil end

  local body = body_of(element)
  local spec, caption = body:find_if(is_spec), body:find_if(is_caption)
  return {
    word = word or nil,
    id = element.identifier,
    attributes = attributes,
    spec = spec and spec.text,
    caption = caption and pandoc.utils.stringify(caption),
  }
end

--- The author's caption, and the blocks that follow the figure. An unclosed div holds the rest of the paper.
function directive.split(element, figure)
  local rest = body_of(element)
  local function take(test)
    local _, index = rest:find_if(test)
    return index and rest:remove(index)
  end
  if figure.hasSpec then take(is_spec) end
  local caption = figure.hasCaption and take(is_caption)
  return caption and caption.content, rest
end

return directive
