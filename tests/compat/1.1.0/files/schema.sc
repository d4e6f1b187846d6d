{
  limits: {
    type: "group"
    each: {
      type: "int"
      min: 1
    }
  }
  db: {
    type: "group"
    keys: {
      pin: {
        type: "int"
        secret: true
      }
      host: {
        type: "string"
        default: "localhost"
      }
    }
  }
  vault: {
    type: "group"
    each: {
      type: "int"
      secret: true
    }
  }
}
