{
  // A line end after a value counts as a comma.
  name: "8443"
  ports: [119, 563]
  added: "two words"
}
