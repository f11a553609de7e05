app_sources += files(
  'camera.c',
  'hull-scene.c',
  'scene-area.c',
  'scene-notes.c',
  'scene-renderer.c',
  'scene-surface.c',
  'scene-view.c',
  'scene.c',
)
