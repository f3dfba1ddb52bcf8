"""One module for each publisher. Each lists its reports as `Item`s for `Job.take`, or names a table."""

from railcause.fetching.publishers import fra, ntsb, raib, taic, tsb

PUBLISHERS = {
    publisher.name: publisher for publisher in (fra.FORM_54, fra.FORM_55, raib.RAIB, ntsb.NTSB, tsb.TSB, taic.TAIC)
}
