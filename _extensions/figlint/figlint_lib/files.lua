-- Paths and files, without a shell.
local path = pandoc.path
local files = {}

--- The content of a file, or nil where it cannot be read.
function files.read(file)
  local handle = io.open(file, 'rb')
  if not handle then return nil end
  local content = handle:read('a')
  handle:close()
  return content
end

function files.exists(file)
  local handle = io.open(file, 'rb')
  if not handle then return false end
  -- A folder opens too, and only fails to be read.
  local _, problem = handle:read(0)
  handle:close()
  return problem == nil
end

--- The absolute path of a folder, with its links followed.
function files.real_folder(folder)
  return pandoc.system.with_working_directory(folder, pandoc.system.get_working_directory)
end

--- The first `folder/...` that exists, trying each folder above in turn. Also gives the folder that holds it.
function files.find_upwards(folder, ...)
  folder = files.real_folder(folder)
  while true do
    local file = path.join({ folder, ... })
    if files.exists(file) then return file, folder end
    local parent = path.directory(folder)
    if parent == folder then return nil end
    folder = parent
  end
end

return files
