{
  listen: "192.0.2.1"
  cache: "64M"
  admin: ["root", "news"]
  log: {
    verbose: true
    file: "-"
  }
  peer: [
    {
      "@tag": "alpha.example.org"
      mode: "push"
      port: 119
    }
    {
      "@tag": "beta"
      port: 433
      mode: "pull"
    }
  ]
  timeout: "1m30s"
}
