from tribosheet.testing import check_method


def test_conforms():
    check_method("astm-g77")
