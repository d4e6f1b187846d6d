{
  // Where to listen
  port: 119
  peer: [{ "@tag": "alpha", streaming: true, retries: 3 }]
}
