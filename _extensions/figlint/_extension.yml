title: figlint
author: The figlint contributors
version: 0.1.0
quarto-required: '>=1.7.0'
contributes:
  filters:
    - figlint.lua
  shortcodes:
    - claim.lua
