{
    listen: "192.0.2.1"
    cache: "64M"
    admin: ["root", "news"]
    log: { verbose: true }
    peer: [
        { "@tag": "alpha.example.org", mode: "push" }
        { "@tag": "beta", port: 433, mode: "pull" }
    ]
}
