{
    listen:  { type: "ipv4", required: true }
    cache:   { type: "size", max: "1GiB" }
    timeout: { type: "duration", default: "1m30s" }
    admin:   { type: "string", many: true }
    log:     { type: "group", keys: { file: { type: "string", default: "-" }, verbose: "bool" } }
    peer:    { type: "group", tag: "string", many: true, keys: {
        port: { type: "int", min: 1, max: 65535, default: 119 }
        mode: { type: "enum", values: ["push", "pull"], required: true }
    } }
}
