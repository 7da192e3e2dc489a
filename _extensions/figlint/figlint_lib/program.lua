-- Finds the Node program. Nothing that a document says is consulted.
local files = require('figlint_lib.files')
local path = pandoc.path

local here = files.real_folder(path.directory(debug.getinfo(1, 'S').source:sub(2)))
local installed = path.join({ 'node_modules', 'figlint', 'dist', 'figlint.js' })

local function from_environment()
  local file = os.getenv('FIGLINT')
  return file ~= '' and file or nil
end

local function from_own_package()
  local package_folder = path.directory(path.directory(path.directory(here)))
  local file = path.join({ package_folder, 'dist', 'figlint.js' })
  return files.exists(file) and file or nil
end

local function from_search_path()
  for _, folder in ipairs(path.split_search_path(os.getenv('PATH') or '')) do
    -- On Windows npm's launchers need a shell, but the package stands beside them.
    local file = path.join({ folder, pandoc.system.os == 'mingw32' and installed or 'figlint' })
    if path.is_absolute(folder) and files.exists(file) then return file end
  end
end

--- The program to start and its first arguments, or else nil and what to do about it.
return function(folder)
  local given = from_environment()
  if given and path.filename(given) ~= given and not files.exists(given) then
    return nil, 'FIGLINT names ' .. given .. ', which is not there. Give the path of dist/figlint.js, or unset it.'
  end
  local file = given
    or from_own_package()
    or files.find_upwards(folder, installed)
    or from_search_path()
  if not file then
    return nil,
      'The figlint program was not found. With Node 20.19 or later, run `npm install figlint` in this project '
        .. 'or `npm install --global figlint`, or set FIGLINT to the path of its dist/figlint.js.'
  end
  if file:match('%.m?js$') then return 'node', pandoc.List({ file }) end
  return file, pandoc.List()
end
