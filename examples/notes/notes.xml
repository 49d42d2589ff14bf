<?xml version="1.0" encoding="UTF-8"?>
<Notes>
  <Note>
    <Heading>Order más café</Heading>
    <Body>Two sacks &amp; filters</Body>
    <CompletedAt>2026-03-05T09:30:00Z</CompletedAt>
  </Note>
  <Note>
    <Heading>Send invoice 00420</Heading>
    <Body>Sign it first</Body>
  </Note>
</Notes>
