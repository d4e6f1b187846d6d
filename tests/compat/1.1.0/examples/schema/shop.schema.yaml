name: {type: string, required: true}
port: {type: int, min: 1, max: 65535, default: 8080}
hosts: {type: string, many: true}
log:
  keys:
    level: {type: enum, values: [debug, info, error], default: info}
    file: string
users:
  many: true
  keys:
    name: {type: string, required: true}
    admin: bool
