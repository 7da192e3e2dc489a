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
writer.markdown = is_one_of('markdown', 'commonmark', 'gfm')
writer.office = is_one_of('docx', 'pptx', 'odt', 'opendocument', 'rtf', 'icml')

--- A format that the writer takes as it is, so that nobody needs `rsvg-convert`.
writer.image_format = (writer.latex or is_one_of('context')) and 'pdf'
  or (writer.office or is_one_of('ipynb')) and 'png'
  or 'svg'

local tex_signs = { ['−'] = '-', ['≤'] = '\\leq', ['≥'] = '\\geq', ['≈'] = '\\approx', ['∞'] = '\\infty' }
for sign, raised in ('⁻-⁰0⁴4⁵5⁶6⁷7⁸8⁹9'):gmatch('(' .. utf8.charpattern .. ')(.)') do
  tex_signs[sign] = '{}^{' .. raised .. '}'
end

local function with_tex_signs(word)
  local pieces, run = pandoc.Inlines({}), ''
  for sign in word.text:gmatch(utf8.charpattern) do
    if tex_signs[sign] then
      if run ~= '' then pieces:insert(pandoc.Str(run)) end
      pieces:insert(pandoc.Math('InlineMath', tex_signs[sign]))
    end
    run = tex_signs[sign] and '' or run .. sign
  end
  if run ~= '' then pieces:insert(pandoc.Str(run)) end
  return pieces
end

--- pdfLaTeX stops at a real minus sign, and the other engines drop a sign that the font lacks.
local function printable(inlines)
  return writer.latex and inlines:walk({ Str = with_tex_signs }) or inlines
end

--- Plain text, such as a live number, as inlines.
function writer.words(text)
  return printable(pandoc.Inlines(text))
end

--- Markdown as inlines, in which Quarto will still resolve references and shortcodes.
function writer.inlines(markdown)
  if markdown == '' then return pandoc.Inlines({}) end
  if quarto then return printable(pandoc.Inlines(quarto.utils.string_to_inlines(markdown))) end
  return printable(pandoc.utils.blocks_to_inlines(pandoc.read(markdown, 'markdown').blocks))
end

return writer
