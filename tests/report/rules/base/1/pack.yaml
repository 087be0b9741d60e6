format: 1
title: Inputs of the example packs
kind: library
scope: What the example packs share.
