"""Invented reports of the three boards. No such accidents happened."""

TSB = """Railway Investigation Report {number}

{event}
{railroad}
Freight train 411
Mile 12.5, Alder Subdivision
Near Tarnwick, New Brunswick

3 March 2009

Summary

On 3 March 2009, at about 0515 Atlantic Standard Time, {summary}

Factual information

The crew had been on duty for nine hours, and were said to be tired. A broken wheel had derailed a car here in 1998.

Findings as to causes and contributing factors

{causes}

Findings as to risk

{risk}

Safety action

{action}
"""
RAIB = """Report 7/2019
May 2019
Rail Accident Report
{title}
4 June 2018
This report is published by the Rail Accident Investigation Branch, Department for Transport.
\fReport 07/2019 3 May 2019
Contents
Summary 4
Summary of conclusions 5
Immediate cause 5
Causal factors 5
Recommendations 6
\fReport 07/2019 4 May 2019
Summary
At about 14:05 hrs on 4 June 2018, {summary}
The train was operated by Freightliner on track that Network Rail maintains.
Summary
\fReport 07/2019 5 May 2019
Summary of conclusions
{conclusions}
Summary of conclusions
\fReport 07/2019 6 May 2019
Recommendations
90 The following recommendations are made2:
1 Network Rail should inspect the plain line in this cutting more often, and
record what its patrols have found there (paragraph 81).
2 Those identified in the recommendations have a duty under the law that is
not repeated here.
"""
NTSB = """Accident Report Detail

{title}

Executive Summary

About 2:10 p.m. on April 4, 1991, {summary}

Probable Cause

The National Transportation Safety Board determines that the probable cause of this accident was {cause}

Accident Location: Tarnwick , OH
Accident Date: 4/4/1991
NTSB Number: RAR-92-07
"""


def tsb_text(**changes):
    fields = {
        "number": "R09M0901", "event": "Main-track derailment", "railroad": "Canadian National",
        "summary": "the train derailed 6 cars. There were no injuries.",
        "causes": "The derailment occurred when a rail broke under the train, from a transverse defect.",
        "risk": "Without a rule that limits hours of duty, crews may work while fatigued.", "action": "None was taken.",
    }  # fmt: skip
    return TSB.format(**fields | changes)


def raib_text(**changes):
    fields = {
        "title": "Derailment of a freight train at Tarnwick Junction,\nCumbria",
        "summary": "three wagons derailed. No-one was injured.",
        "conclusions": "Immediate cause\n80 A wheel climbed the rail at a severe track twist (paragraph 30).",
    }
    return RAIB.format(**fields | changes)


def ntsb_text(**changes):
    fields = {
        "title": "Derailment of Amtrak Train 9",
        "summary": "Amtrak train 9 derailed near Tarnwick, Ohio. Four passengers were injured.",
        "cause": "a broken rail.",
    }
    return NTSB.format(**fields | changes)


def causes(report):
    return {(factor.mode, factor.role, factor.basis) for factor in report.factors if factor.is_causal}


def listed(report):
    return [(finding.level, finding.text) for finding in report.findings]
