tests = [
  'test-import-mesh.c',
  'test_import_files.py',
  'test_import_layouts.py',
]
