{
  control: "nul\u0000 cr\r esc\u001b del\u007f"
}
