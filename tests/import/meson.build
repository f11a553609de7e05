tests = [
  'test-import-mesh.c',
  'test_import_ends.py',
  'test_import_files.py',
  'test_import_formats.py',
  'test_import_layouts.py',
]
