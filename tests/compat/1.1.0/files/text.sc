{
  job: [
    // Runs at night.
    {
      "@tag": "expire"
      script: {
        "@text": "cd /var/spool\nexpire -v # all groups\n"
      }
    }
  ]
}
