format: 1
title: The joint, described once for all standards
kind: library
scope: Material, size, surroundings and weld of a location, and the stresses of its cycles.
