"""Writes the generated families of the corpus, one file each: generate.py FOLDER."""

import argparse
from collections.abc import Callable, Iterator
from pathlib import Path

import arrangements
import cones
import determinantal
import feynman
import graphs
import intersections
import matroids
import monomials
import open_sets
import schubert
import series_parallel
import singularities
import spaces
import sparse
import subvarieties
import toric
import traps
from case import Case

FAMILIES: dict[str, Callable[[], Iterator[Case]]] = {
    "arrangements": arrangements.cases,
    "complete-intersections": intersections.cases,
    "cones": cones.cases,
    "determinantal": determinantal.cases,
    "general-forms": spaces.general_forms,
    "graph-hypersurfaces": graphs.cases,
    "local": subvarieties.local_invariants,
    "matrix-schubert": schubert.cases,
    "matroids": matroids.cases,
    "monomial": monomials.cases,
    "one-loop": feynman.cases,
    "open-sets": open_sets.cases,
    "plane-curves": singularities.curves,
    "polar": subvarieties.polar_degrees,
    "relative-segre": subvarieties.relative_segre_classes,
    "series-parallel": series_parallel.cases,
    "singular-census": singularities.census,
    "sparse": sparse.cases,
    "statistical-models": subvarieties.models,
    "surfaces": singularities.surfaces,
    "toric": toric.cases,
    "toric-spaces": spaces.cases,
    "unlucky-primes": traps.cases,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the files go")
    folder: Path = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    for name, family in FAMILIES.items():
        text = "".join(case.line() + "\n" for case in family())
        (folder / f"{name}.jsonl").write_bytes(text.encode())


if __name__ == "__main__":
    main()
