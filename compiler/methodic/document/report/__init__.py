"""The calculation report, which is the same in a PDF, in Word and on a page's Print.

`outline` decides all that a report of a spec says, as HTML with MathML that has gaps for a case.
`filling` puts a case in, as `report.mjs` does in a browser. A target then only lays it out.
"""
