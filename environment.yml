# conda env create --file environment.yml && conda activate intswarm
name: intswarm
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11,<3.14
  - pip
  - pip:
      - --constraint requirements.lock # holds the indirect dependencies to the locked versions too
      - jinja2==3.1.6
      - jupyter==1.1.1
      - markdown-it-py==4.4.0
      - matplotlib==3.11.2
      - numba==0.68.1
      - numpy==2.4.6
      - pandas==3.1.2
      - platformdirs==4.16.0
      - pyarrow==26.0.1
      - pydantic==2.14.4
      - pyyaml==6.0.5
      - scipy==1.17.1
      - snakemake==9.27.2
      - --editable .
