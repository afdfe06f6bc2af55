allowBuilds:
  rs-module-lexer: false
