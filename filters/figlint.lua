-- The entry for plain Pandoc: pandoc --lua-filter filters/figlint.lua
PANDOC_VERSION:must_be_at_least('3.1.1', 'figlint needs Pandoc %s or later, and this is %s.')

local here = pandoc.path.directory(PANDOC_SCRIPT_FILE)
package.path = pandoc.path.join({ here, '..', '_extensions', 'figlint', '?.lua' }) .. ';' .. package.path

-- The brackets drop the second result of `require`, which Pandoc would take for the filter.
return (require('figlint_lib.filter'))
