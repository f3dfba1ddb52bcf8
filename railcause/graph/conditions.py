"""The conditions of an accident as RDF."""

from railcause.graph.nodes import Node
from railreports.records import Report

TRAFFIC = {
    **dict.fromkeys(("passenger", "commuter", "electric multiple unit", "diesel multiple unit"), "passenger"),
    "freight": "freight",
}


def add_conditions(accident: Node, report: Report) -> None:
    for traffic in dict.fromkeys(TRAFFIC.get(train.service or "") for train in report.trains):
        accident.values(traffic=traffic)
    accident.values(
        month=int(report.date[5:7]) if report.date else None,
        trainSpeed=report.speed,
        highestSpeed=report.highest_speed,
        trackType=report.track_type,
        trackClass=report.track_class,
        tons=report.tons,
        carsDerailed=report.cars_derailed,
        hazardousCars=report.hazardous_cars,
        carsReleasing=report.cars_releasing,
        evacuated=report.evacuated,
        engineerHours=report.engineer_hours,
        conductorHours=report.conductor_hours,
        isSignalled=report.signalled,
        trainControl=report.train_control,
        isRemoteControlled=report.remote_control,
        light=report.light,
        temperature=report.temperature,
        positiveAlcoholTests=report.positive_alcohol_tests,
        positiveDrugTests=report.positive_drug_tests,
        milepost=report.milepost,
        subdivision=report.subdivision,
        latitude=report.latitude,
        longitude=report.longitude,
    )
