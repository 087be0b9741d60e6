format: 1
title: Example research model
kind: informative
scope: A guess at the life of a bracket.
extends: [base@1]
components: [normal]
