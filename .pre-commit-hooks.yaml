- id: grade-check
  name: grade check
  description: Rejects an inconsistent exam, rubric, table, generator or sample.
  entry: grade check --strict
  language: python
  files: (^|/)(exams|rubrics|generators|samples)/
  require_serial: true
