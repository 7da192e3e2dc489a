-- What the output format needs.
local writer = {}

local function is_one_of(...)
  for _, name in ipairs({ ... }) do
    if FORMAT:find(name, 1, true) then return true end
  end
  return false
end

writer.latex = is_one_of('latex', 'beamer')
writer.typst = is_one_of('typst')
writer.html = is_one_of('html', 'revealjs', 'slidy', 'slideous', 's5', 'dzslides', 'epub')
writer.office = is_one_of('docx', 'pptx', 'odt', 'opendocument', 'rtf', 'icml')

--- A format that the writer takes as it is, so that nobody needs `rsvg-convert`.
writer.image_format = (writer.latex or is_one_of('context')) and 'pdf'
  or (writer.office or is_one_of('ipynb')) and 'png'
  or 'svg'

--- Markdown as inlines, in which Quarto will still resolve references and shortcodes.
function writer.inlines(markdown)
  if markdown == '' then return pandoc.Inlines({}) end
  if quarto then return quarto.utils.string_to_inlines(markdown) end
  return pandoc.utils.blocks_to_inlines(pandoc.read(markdown, 'markdown').blocks)
end

return writer
