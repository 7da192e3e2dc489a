-- Nothing in this folder may be called just `figlint`: Quarto would take the extension's own name for a path to it.
-- The brackets drop the second result of `require`, which Pandoc would take for the filter.
return (require('figlint_lib.filter'))
