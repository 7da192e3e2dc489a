return require('figlint.filter')
