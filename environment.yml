# conda env create -f environment.yml && conda activate sebp && python run.py appendix
# run.py installs the Python packages itself, into .venv.
name: sebp
channels:
  - conda-forge
dependencies:
  - python>=3.10,<3.14
  - openjdk>=17
  - maven
  - fontconfig
  - font-ttf-dejavu-sans-mono
  - fonts-conda-forge
