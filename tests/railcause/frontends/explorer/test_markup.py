from railcause.frontends.explorer.markup import tag


def test_text_and_attributes_are_escaped_once():
    assert tag("p.note", "<b>", tag("i", "&"), 0, None, title='"') == (
        '<p class="rc-note" title="&quot;">&lt;b&gt;<i>&amp;</i>0</p>'
    )
