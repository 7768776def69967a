"""The order in which the cage of whole members is laid. What has least freedom comes first."""

from __future__ import annotations

from stmworkbench.codes.base import Code
from stmworkbench.detailing.frame import columns
from stmworkbench.detailing.frame.chords import Chord
from stmworkbench.detailing.frame.corbels import corbel_cages, corbel_name
from stmworkbench.detailing.frame.ledges import ledge_cages
from stmworkbench.detailing.frame.site import Demands, Site
from stmworkbench.detailing.frame.stirrups import Stirrups
from stmworkbench.detailing.frame.u_bars import place_anchor_bars, place_nib_bars
from stmworkbench.detailing.frame.web_bars import place_side_bars, place_trimming
from stmworkbench.model.frame.members import SIDES, Beam, Column
from stmworkbench.model.frame.needs import CHORDS, MAIN, STIRRUPS, UPRIGHT_LINKS
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.progress import checkpoint


def laid(job: FrameJob, code: Code, demands: Demands) -> Site:
    site = Site(job, code, demands)
    for column in job.frame.columns:
        checkpoint()
        _lay_column(site, column)
    for beam in job.frame.beams:
        checkpoint()
        _lay_beam(site, beam)
    return site


def _lay_column(site: Site, column: Column) -> None:
    main, ties = site.new_name(column.name, MAIN), site.new_name(column.name, "ties")
    corbels = corbel_cages(site, column)
    tie_range = columns.tie_range(site, column, ties)
    tie = columns.tie_size(tie_range, column)
    cage = columns.column_cage(site, column, main, max([tie, *(each.thickest for each in corbels)]))
    columns.place_main_bars(cage, main)
    for each in corbels:
        each.place_level_bars(cage)
    columns.place_ties(cage, tie_range, tie, ties)
    for each in corbels:
        for corbel in each.corbels:
            owner = corbel_name(site, column, corbel)
            each.place_upright_links(corbel, site.new_name(owner, UPRIGHT_LINKS))
            each.place_framing(corbel, site.new_name(owner, "framing"))


def _lay_beam(site: Site, beam: Beam) -> None:
    stirrups = Stirrups(site, beam, site.new_name(beam.name, STIRRUPS))
    ledges = ledge_cages(site, beam)
    stations = stirrups.place()
    for hole in beam.holes:
        stirrups.place_at_hole(hole)
    for ledge in ledges:
        ledge.place_links(stations)

    link = max([stirrups.links.diameter, *(ledge.links.diameter for ledge in ledges)])
    inset = stirrups.cover + link
    for end in beam.dapped_ends:
        place_nib_bars(site, beam, end, inset)
    place_anchor_bars(site, beam, inset)
    for side in SIDES:
        name = site.new_name(beam.name, CHORDS[side])
        Chord(site, beam, side, link, inset, stirrups.inner_legs, name).place()
    for hole in beam.holes:
        place_trimming(site, beam, hole, link, inset)
    for ledge in ledges:
        ledge.place_bars()
    place_side_bars(site, beam, inset)
