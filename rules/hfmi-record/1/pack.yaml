format: 1
title: The record of an HFMI treatment
kind: library
scope: What must be known of a toe treated by high-frequency mechanical impact before any standard credits it.
extends: [joint@1]
sources:
  fustar-2023: Fuštar, doctoral thesis on the fatigue life of HFMI-treated steel details, University of Zagreb, 2023
  al-karawi-2023: Al-Karawi, Application of high-frequency mechanical impact treatment for fatigue strength improvement of new and existing bridges, thesis, Chalmers, 2023 (abstract)
