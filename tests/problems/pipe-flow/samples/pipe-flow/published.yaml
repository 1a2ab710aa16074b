exam: pipe-flow
answers:
  f: 0.01982
  V: 6.046 ft/s
  Re: 274,800
marks:
  f: correct
  V: correct
  Re: correct
