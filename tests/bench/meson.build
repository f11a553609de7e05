benchmarks = [
  'bench-evaluation.c',
  'bench-fit.c',
  'bench-optimise.c',
  'bench-planking.c',
  'bench-ships.c',
  'bench-stability.c',
  'bench-step.c',
  'bench-study.c',
  'bench-variation.c',
  'bench-waves.c',
  'bench_import.py',
  'bench_window.py',
]
