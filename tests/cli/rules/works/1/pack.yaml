format: 1
title: A specification for testing the command line
kind: binding
scope: One S-N line of slope 3, so that every figure can be worked out by hand.
extends: [joint@1]
components: [normal]
