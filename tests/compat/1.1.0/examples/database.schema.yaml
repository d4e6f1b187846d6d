database:
  type: group
  keys:
    host: {type: string, required: true}
    port: {type: int, min: 1, max: 65535}
    pool: {type: int, default: 4}
