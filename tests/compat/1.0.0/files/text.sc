{
  job: [
    // Runs at night.
    {
      "@tag": "expire"
      at: [1, 2.50]
      script: {
        "@text": "\t\tcd /var/spool/news\n\t\texpire -v $1 \\ # not a comment\n"
      }
    }
  ]
}
