-- Some of Pandoc's writers, such as plain, rst and mediawiki, drop a figure's caption.
local writer = require('figlint_lib.writer')

local mark = 'FIGLINTCAPTION'

--- Asks the writer itself, since the answer depends on Pandoc's version and on what the figure holds.
local function keeps_caption(figure)
  local probe = pandoc.Figure(figure.content, { long = { pandoc.Plain(mark) } }, figure.attr)
  local ok, written = pcall(pandoc.write, pandoc.Pandoc({ probe }), FORMAT)
  return not ok or written:find(mark, 1, true) ~= nil
end

--- Sets a caption that would be lost as a paragraph under its figure.
return function(document)
  if writer.html or writer.latex or writer.typst or writer.office then return document end
  return document:walk({
    Figure = function(figure)
      if #figure.caption.long == 0 or keeps_caption(figure) then return nil end
      local blocks = (figure.content .. figure.caption.long):map(function(block)
        return block.t == 'Plain' and pandoc.Para(block.content) or block
      end)
      return pandoc.Div(blocks, { id = figure.identifier })
    end,
  })
end
