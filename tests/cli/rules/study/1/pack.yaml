format: 1
title: A research model for testing the command line
kind: informative
scope: Half the class of the specification.
extends: [works@1]
