# garboard-cad is built where OpenCASCADE is. Without it, IGES is not read, and STEP is neither read nor written.
garboard_cad = []
occt_headers = ''
foreach folder : [get_option('prefix') / 'include', '/usr/include', '/usr/local/include']
  if occt_headers == '' and import('fs').is_file(folder / 'opencascade/STEPControl_Reader.hxx')
    occt_headers = folder / 'opencascade'
  endif
endforeach

if occt_headers != '' and add_languages('cpp', required: false, native: false)
  cpp = meson.get_compiler('cpp')
  occt = []
  foreach name : ['TKernel', 'TKMath', 'TKG3d', 'TKGeomBase', 'TKBRep', 'TKTopAlgo', 'TKBO', 'TKMesh',
                  'TKShHealing', 'TKXSBase']
    occt += cpp.find_library(name)
  endforeach
  # Version 7.8 renamed these two.
  foreach name : ['IGES', 'STEP']
    library = cpp.find_library('TKDE' + name, required: false)
    occt += library.found() ? library : cpp.find_library('TK' + name)
  endforeach

  # All its time is spent in the libraries.
  garboard_cad = executable('garboard-cad', 'main.cpp',
    include_directories: ['..', include_directories(occt_headers, is_system: true)],
    dependencies: occt,
    override_options: ['optimization=0', 'b_sanitize=none'],
    install: true,
    install_dir: get_option('libexecdir'),
  )
endif
