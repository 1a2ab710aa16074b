# rubrics/tables/scales/pass.yaml
format: 1
title: Result
source: Made up for this page
rounding: nearest                    # of the percentage: none (default), nearest or up
marks: {merit: 80, pass: 50, fail: 0}  # each with its least percentage
