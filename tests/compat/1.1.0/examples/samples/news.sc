{
  // A line end after a value counts as a comma.
  name: "news"
  ports: [119, 563]
  pattern: `^\d+$`
}
