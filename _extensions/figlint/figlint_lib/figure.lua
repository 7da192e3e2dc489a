-- Builds a figure, a placeholder or a stub from Node's reply.
local files = require('figlint_lib.files')
local writer = require('figlint_lib.writer')

-- The narrowest text block of the usual page layouts.
local SURE_TO_FIT_MM = 120

local figure = {}

local function image_of(image, alt)
  local attributes = {}
  -- LaTeX and Typst let a given width run off the page. Without one they take the file's own, as far as it fits.
  if image.widthMm <= SURE_TO_FIT_MM or not (writer.latex or writer.typst) then
    attributes.width = ('%gmm'):format(image.widthMm)
  end
  if quarto then
    -- Quarto expands shortcodes in attributes, and this text comes from data. A word joiner is not seen or spoken.
    attributes['fig-alt'] = alt:gsub('{{<', '{{\u{2060}<')
  else
    -- The link starts from the output's folder, but a writer that embeds looks from the working folder.
    pandoc.mediabag.insert(image.src, nil, files.read(image.file))
  end
  -- Word and Markdown ignore `fig-alt`.
  local text = (writer.office or writer.markdown or not quarto) and pandoc.Inlines(alt) or {}
  return pandoc.Plain({ pandoc.Image(text, image.src, '', pandoc.Attr('', { 'figlint-image' }, attributes)) })
end

local function placeholder_of(placeholder)
  local text = pandoc.Inlines({ pandoc.Strong(placeholder.title) })
  if placeholder.text ~= '' then text = text .. { pandoc.LineBreak() } .. writer.inlines(placeholder.text) end
  if writer.latex then
    text:insert(1, pandoc.RawInline('latex', [[\fbox{\parbox{0.8\linewidth}{\centering\bigskip{}]]))
    text:insert(pandoc.RawInline('latex', [[\par\bigskip}}]]))
  elseif writer.typst then
    text:insert(1, pandoc.RawInline('typst', '#rect(width: 80%, inset: 1.5em, stroke: (dash: "dashed"))['))
    text:insert(pandoc.RawInline('typst', ']'))
  end
  return pandoc.Div({ pandoc.Para(text) }, { class = 'figlint-placeholder' })
end

--- The author's own inlines are moved, since only they hold the results of inline code, notes and links.
local function caption_of(caption, own)
  if not own then return writer.inlines(caption.markdown) end
  local inlines = pandoc.Inlines({})
  local lead = { pandoc.Strong(own .. pandoc.Inlines(caption.fullStop)) }
  for _, part in ipairs({ writer.inlines(caption.mark), lead, writer.inlines(caption.body) }) do
    if #inlines > 0 and #part > 0 then inlines:insert(pandoc.Space()) end
    inlines:extend(part)
  end
  return inlines
end

--- Sets a stub apart in every format.
function figure.stub(blocks, attr)
  return pandoc.Div({ pandoc.BlockQuote(blocks) }, attr or { class = 'figlint-stub' })
end

function figure.float(reply, own_caption)
  local content = reply.image and image_of(reply.image, reply.alt) or placeholder_of(reply.placeholder)
  local caption = pandoc.Blocks({ pandoc.Plain(caption_of(reply.caption, own_caption)) })
  local attr = pandoc.Attr(reply.id, reply.classes, reply.attributes)
  if not quarto then return pandoc.Figure({ content }, { long = caption }, attr) end
  local float = quarto.FloatRefTarget({
    attr = attr,
    type = 'Figure',
    content = pandoc.Blocks({ content }),
    caption_long = caption,
  })
  return float
end

return figure
