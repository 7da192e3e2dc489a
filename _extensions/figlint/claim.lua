-- The shortcode `{{< claim C1 >}}`, or `{{< claim C1 value >}}` for one field.
local engine = require('figlint_lib.engine')
local writer = require('figlint_lib.writer')

return {
  claim = function(args, kwargs)
    local words = pandoc.List(args):map(pandoc.utils.stringify)
    local field = pandoc.utils.stringify(kwargs.field)
    if field ~= '' then words:insert(field) end
    return writer.words(engine.number(table.concat(words, ' ')).text)
  end,
}
